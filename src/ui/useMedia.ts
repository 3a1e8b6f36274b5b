import { useCallback, useSyncExternalStore } from 'react';

/** Room for the panel beside the pictures, for the model in the top bar, and for the views there too. */
export const ROOMY = '(min-width: 1000px)';
export const MEDIUM = '(min-width: 720px)';
export const WIDE = '(min-width: 1080px)';

export function useMedia(query: string): boolean {
  const subscribe = useCallback(
    (notify: () => void) => {
      const media = matchMedia(query);
      media.addEventListener('change', notify);
      return () => media.removeEventListener('change', notify);
    },
    [query],
  );
  return useSyncExternalStore(subscribe, () => matchMedia(query).matches);
}
