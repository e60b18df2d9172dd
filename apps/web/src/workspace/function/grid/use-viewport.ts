import { useEffect, useRef, useState } from 'react';

/** The height and the scroll position of the element that is given the ref. */
export function useViewport() {
  const ref = useRef<HTMLDivElement>(null);
  const [viewport, setViewport] = useState({ height: 0, scrollTop: 0 });
  useEffect(() => {
    const element = ref.current!;
    const measure = () => setViewport({ height: element.clientHeight, scrollTop: element.scrollTop });
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    element.addEventListener('scroll', measure, { passive: true });
    return () => {
      observer.disconnect();
      element.removeEventListener('scroll', measure);
    };
  }, []);
  return { ref, ...viewport };
}
