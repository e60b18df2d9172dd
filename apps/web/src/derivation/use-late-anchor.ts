import { useEffect } from 'react';

/** Sections take their true heights as they come near, which moves the target for a few frames. */
const SETTLING_FRAMES = 6;

/** Goes to the URL's anchor, which a derivation brings long after the browser has stopped looking for it. */
export function useLateAnchor(className: string | undefined): void {
  useEffect(() => {
    let frame = 0;
    function follow(framesLeft: number): void {
      const target = document.querySelector(`.${className}[id="${CSS.escape(location.hash.slice(1))}"]`);
      target?.scrollIntoView();
      if (target && framesLeft) frame = requestAnimationFrame(() => follow(framesLeft - 1));
    }
    const go = () => follow(SETTLING_FRAMES);
    go();
    addEventListener('hashchange', go);
    return () => {
      cancelAnimationFrame(frame);
      removeEventListener('hashchange', go);
    };
  }, [className]);
}
