import { useCallback, useSyncExternalStore } from 'react';

/** Room for the panel beside the pictures, for a full top bar, and for the views there too. */
export const ROOMY_SCREEN = '(min-width: 1000px)';
export const MEDIUM_SCREEN = '(min-width: 720px)';
export const WIDE_SCREEN = '(min-width: 1080px)';

/** Reads a value again whenever a media query starts or stops to match. */
function useMediaValue<Value>(query: string, read: () => Value): Value {
  const subscribe = useCallback(
    (notify: () => void) => {
      const media = matchMedia(query);
      media.addEventListener('change', notify);
      return () => media.removeEventListener('change', notify);
    },
    [query],
  );
  return useSyncExternalStore(subscribe, read);
}

export const useMedia = (query: string): boolean => useMediaValue(query, () => matchMedia(query).matches);

/** The query stops matching when the window moves to a screen with another ratio. */
export const usePixelRatio = (): number =>
  useMediaValue(`(resolution: ${devicePixelRatio}dppx)`, () => devicePixelRatio);
