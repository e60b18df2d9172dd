export function PageTitle({ children }: { children?: string }) {
  return <title>{children ? `${children} · Sintez` : 'Sintez'}</title>;
}
