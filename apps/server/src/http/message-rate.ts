/**
 * A token bucket for the messages of one socket: `burst` may come at once, and `perSecond` for ever. The function
 * returned counts a message, or work worth `cost` messages, and says whether it is within the rate.
 */
export function messageRate({
  perSecond,
  burst,
}: {
  perSecond: number;
  burst: number;
}): (cost?: number) => boolean {
  let tokens = burst;
  let counted = performance.now();
  return (cost = 1) => {
    const now = performance.now();
    tokens = Math.min(burst, tokens + ((now - counted) / 1000) * perSecond);
    counted = now;
    if (tokens < cost) return false;
    tokens -= cost;
    return true;
  };
}
