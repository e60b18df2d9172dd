export interface Cell {
  row: number;
  column: number;
}

const PAGE = 10;

/** Where a key takes the cursor of a grid whose last cell is `last`. Undefined for any other key. */
export function moved(
  { row, column }: Cell,
  key: string,
  withControl: boolean,
  last: Cell,
): Cell | undefined {
  const goals: Record<string, [number, number]> = {
    ArrowUp: [row - 1, column],
    ArrowDown: [row + 1, column],
    ArrowLeft: [row, column - 1],
    ArrowRight: [row, column + 1],
    PageUp: [row - PAGE, column],
    PageDown: [row + PAGE, column],
    Home: [withControl ? 0 : row, 0],
    End: [withControl ? last.row : row, last.column],
  };
  const goal = goals[key];
  const within = (value: number, most: number) => Math.max(0, Math.min(value, most));
  return goal && { row: within(goal[0], last.row), column: within(goal[1], last.column) };
}
