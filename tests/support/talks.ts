/** Talks for the tests. */
import { readFileSync } from 'node:fs';

/** The editor wrote these files. The HTML file has lost its styles and its script, which take 4 MB. */
export const firstVersionTalk = (name) => readFileSync(`tests/fixtures/talk-version-1/${name}`, 'utf8');

/** Ends a script, a title or a comment, adds elements, and holds what `String.replace` takes for patterns. */
export const MARKUP = `</script></title><!-- <script>window.hit=1</script><img src=x onerror="window.hit=1"> &amp; $& \\u003c 😀`;

export const slideOf = (fields = {}) => ({
  title: 'A slide',
  picture: 'size=2&seed=s&views=tiling',
  controls: [],
  parts: [{ text: 'A sentence.' }],
  ...fields,
});

export const talkOf = (...slides) => ({ title: 'A talk', slides });

export const talkFileOf = (talk) => JSON.stringify({ format: 'interlace-talk', version: 1, ...talk });

export const MARKUP_TALK = {
  title: MARKUP,
  slides: [
    slideOf({
      title: MARKUP,
      subtitle: MARKUP,
      picture: `size=2&seed=${encodeURIComponent('</script>')}&step=2`,
      parts: [{ text: MARKUP }],
    }),
  ],
};

/** A picture whose table of seeded random digits hardly compresses. */
export function tablePicture(side) {
  let state = 1;
  const entry = () => {
    state = (state * 48_271) % 2_147_483_647;
    return 1 + (state % 999_999);
  };
  const rows = Array.from({ length: side }, () => Array.from({ length: side }, entry).join(':'));
  return `model=weighted&size=4&seed=s&views=tiling&weights=${rows.join('%3B')}`;
}
