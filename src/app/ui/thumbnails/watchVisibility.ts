import { lazy } from '../../../common/lazy.ts';

const listeners = new WeakMap<Element, (isVisible: boolean) => void>();

/** One observer reports its elements in the order in which they were added. Several would report in any order. */
const observer = lazy(
  () =>
    new IntersectionObserver((entries) => {
      for (const { target, isIntersecting } of entries) listeners.get(target)?.(isIntersecting);
    }),
);

/** Returns the function that ends the watch. */
export function watchVisibility(element: Element, listener: (isVisible: boolean) => void): () => void {
  listeners.set(element, listener);
  observer().observe(element);
  return () => {
    listeners.delete(element);
    observer().unobserve(element);
  };
}
