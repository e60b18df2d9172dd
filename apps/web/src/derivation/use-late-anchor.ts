import { useEffect } from 'react';

/** Sections take their true heights as they come near, which moves the target for a few frames. */
const SETTLING_FRAMES = 6;

/** Goes to the URL's anchor, which a derivation brings long after the browser has stopped looking for it. */
export function useLateAnchor(className: string | undefined): void {
  useEffect(() => {
    const target = document.querySelector(`.${className}[id="${CSS.escape(location.hash.slice(1))}"]`);
    if (!target) return;
    let frame = 0;
    const follow = (framesLeft: number) => {
      target.scrollIntoView();
      if (framesLeft) frame = requestAnimationFrame(() => follow(framesLeft - 1));
    };
    follow(SETTLING_FRAMES);
    return () => cancelAnimationFrame(frame);
  }, [className]);
}
