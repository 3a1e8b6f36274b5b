/**
 * The built-in talk. A sentence has to stay true however the slide's control is used and whatever the palette, so it
 * names no colour and no number that can change. lecture.test.ts checks the facts that the sentences state.
 */

import type { Slide, Talk } from './talk.ts';

const SLIDES: readonly Slide[] = [
  {
    title: 'Dominoes on a diamond',
    subtitle: 'Section 2.1 of the paper',
    picture: 'size=4&seed=class31&step=4&views=tiling',
    controls: ['seed'],
    parts: [{ text: 'Dominoes cover this shape, the Aztec diamond, in many ways. Each way is a tiling.' }],
  },
  {
    title: 'All the tilings',
    subtitle: 'Section 2.1 of the paper',
    picture: 'size=2&seed=class31&step=2&views=tiling,statistics&chart=law&count=20000',
    controls: ['seed'],
    parts: [{ text: 'The diamond of size 2 has just 8 tilings. We pick one, each with the chance 1/8.' }],
  },
  {
    title: 'The arctic circle',
    subtitle: 'Section 2.1 of the paper',
    picture: 'size=200&seed=class31&step=200&views=tiling',
    controls: ['time'],
    parts: [
      { text: 'A larger diamond has far more tilings. What will a huge one look like?', picture: 'step=10' },
      { text: 'Each corner freezes into one kind of domino. Only the middle stays random.', motion: 'play' },
      {
        text: 'As the diamond grows, the edge of the frozen corners becomes the arctic circle.',
        picture: 'overlays=curve',
      },
    ],
  },
  {
    title: 'One shuffle',
    subtitle: 'Section 2.1 of the paper',
    picture: 'size=4&seed=8mhbqptb&step=3&speed=0.1&views=tiling&overlays=arrows',
    controls: ['seed'],
    parts: [
      { text: 'Shuffling grows a tiling by one size. A domino’s colour says which way it slides.' },
      { text: 'First, find any dominoes that would run into each other.', picture: 'phase=1' },
      { text: 'Take any such dominoes away.', picture: 'phase=2' },
      { text: 'Slide all the others by one unit, into a diamond that is one size larger.', picture: 'phase=3' },
      { text: 'The gaps always split into 2\u00a0×\u00a02 holes. Each hole gets a coin.', picture: 'phase=4' },
      { text: 'Heads lays two vertical dominoes, and tails two horizontal ones.', picture: 'phase=5' },
      { text: 'The result is a random tiling of the next size.', picture: 'step=4' },
    ],
  },
  {
    title: 'Call the coins',
    subtitle: 'Section 2.1 of the paper',
    picture: 'size=3&seed=call26&step=2&speed=0.1&views=tiling',
    controls: ['coins'],
    parts: [
      { text: 'Your turn: pick a hole to call heads, and pick it again for tails.', picture: 'phase=4' },
      { text: 'Heads is vertical, and tails horizontal. Any coin that nobody called is tossed.', picture: 'phase=5' },
      { text: 'Each way in which the coins can fall gives a different tiling.', picture: 'step=3' },
    ],
  },
  {
    title: 'The law comes out right',
    subtitle: 'Section 2.1 of the paper',
    picture: 'size=3&seed=class31&step=3&views=statistics&chart=law',
    controls: ['seed'],
    parts: [
      { text: 'Size 3 has 64 tilings. The bars count how often each comes in 200 runs.', picture: 'count=200' },
      { text: 'After 100,000 runs the bars are level: every tiling is equally likely.', picture: 'count=100000' },
    ],
  },
  {
    title: 'From tiles to lines to particles',
    subtitle: 'Section 2.2 of the paper',
    picture: 'size=4&seed=8mhbqptb&step=4&views=unfold',
    controls: ['seed'],
    parts: [
      { text: 'Why is shuffling fair? To see why, we draw the same tiling in another way.' },
      {
        text: 'Draw a stroke through each domino but those that slide up. The strokes join into lines.',
        picture: 'unfold=1',
        seconds: 1.8,
      },
      { text: 'The lines alone say where every domino was.', picture: 'unfold=2', seconds: 1 },
      {
        text: 'Redrawn on a grid, each line may climb and may fall, in turn. No two touch.',
        picture: 'unfold=3',
        seconds: 1.8,
      },
      {
        text: 'Particles mark each line’s height: solid in the columns x, hollow in the columns y.',
        picture: 'unfold=4',
        seconds: 1.4,
      },
      {
        text: 'Columns become rows. They interlace: between two solid particles lies a hollow one.',
        picture: 'unfold=5',
        seconds: 3.5,
      },
    ],
  },
  {
    title: 'Blocking and pushing',
    subtitle: 'Section 3.1 of the paper',
    picture: 'size=3&seed=push4&step=2&speed=0.1&views=tiling,particles',
    controls: ['seed'],
    parts: [
      { text: 'Here is a shuffle again, beside its particles. Each row x is called a level.' },
      { text: 'Each x leaves a hollow copy y in the row above. A new level starts on top.', picture: 'phase=3' },
      {
        text: 'To keep interlacing, the row below may block or push an x. A free x matches a hole.',
        picture: 'phase=4',
      },
      { text: 'A free x jumps right on heads, and a pushed x must jump.', picture: 'phase=5' },
      { text: 'So shuffling is particles that jump, block and push.', picture: 'step=3' },
    ],
  },
  {
    title: 'One level alone',
    subtitle: 'Section 3.1 of the paper',
    picture: 'model=growth&size=4&time=10&seed=class31&step=0&speed=1.5&views=particles&overlays=top',
    controls: ['time'],
    parts: [
      { text: 'Now keep only the levels x, packed at the start. Watch the top level alone.' },
      {
        text: 'In each step a particle stays or jumps one site right. No two ever meet.',
        picture: 'step=10',
        motion: 'play',
      },
      { text: 'Watched alone, the level moves by a rule of its own: a Markov chain, called P.', picture: 'step=10' },
    ],
  },
  {
    title: 'The link Λ and the hexagon',
    subtitle: 'Section 3.1 of the paper',
    picture: 'model=polygon&size=2&seed=class31&step=0&speed=0.5&views=particles',
    controls: ['seed'],
    parts: [
      { text: 'Now stop time, and fix the top level. How shall we fill the levels under it?' },
      { text: 'Each new particle must stand between two of the level above.', picture: 'phase=1' },
      { text: 'The link Λ picks the new level at random. Point at a site to see its chance.', picture: 'phase=2' },
      {
        text: 'This gives one of the hexagon’s 20 tilings. The particles inside it are the cubes’ tops.',
        picture: 'step=3&views=tiling,particles&overlays=lozenges',
        motion: 'play',
      },
      {
        text: 'Λ makes all tilings equally likely. A large hexagon freezes too.',
        picture: 'size=60&step=119&speed=auto&views=tiling&overlays=curve',
      },
    ],
  },
  {
    title: 'The square commutes',
    subtitle: 'Section 3.1 of the paper',
    // The chosen coins keep the square's first corner the same for every p.
    picture:
      'model=growth&size=2&time=8&coins=1:1:-1:H,1:2:-2:T,2:1:0:H,2:2:-2:T&seed=class31&step=2&views=intertwining',
    controls: ['p'],
    parts: [
      { text: 'One route takes a step P, then goes down a level by Λ. The other goes down first.' },
      { text: 'Both routes give one law, for any jump chance p. So a step keeps tilings fair.', picture: 'p=1/4' },
    ],
  },
  {
    title: 'Sequential update',
    subtitle: 'Section 3.1 of the paper',
    picture: 'model=growth&size=3&time=6&seed=class31&step=2&speed=0.1&views=particles',
    controls: ['seed'],
    parts: [
      { text: 'How can all levels move, and still interlace? Sequential update: one at a time.' },
      { text: 'The lowest particle moves first. It is always free, and jumps on heads.', picture: 'phase=2' },
      { text: 'Level 2 looks at where level 1 is now: is a particle blocked, pushed or free?', picture: 'phase=3' },
      { text: 'Level 2 moves: a free particle jumps on heads, and a pushed one must jump.', picture: 'phase=4' },
      { text: 'Level 3 looks at the new level 2, and moves in its turn.', picture: 'phase=6' },
    ],
  },
  {
    title: 'Parallel update',
    subtitle: 'Section 3.1 of the paper',
    picture: 'model=growth&update=parallel&size=3&time=6&seed=class31&step=3&speed=0.1&views=particles',
    controls: ['seed'],
    parts: [
      { text: 'Parallel update: each level looks at where the one below was, its hollow copy y.', picture: 'phase=4' },
      { text: 'Then all levels can move at once. This is exactly the diamond’s shuffle.', picture: 'phase=5' },
    ],
  },
  {
    title: 'A traffic jam: TASEP',
    subtitle: 'Section 3.1 of the paper',
    picture: 'model=growth&update=parallel&size=5&time=12&seed=class31&step=0&speed=1.5&views=particles&overlays=tasep',
    controls: ['time'],
    parts: [
      { text: 'Put the leftmost particle of each level on one road, as cars in a queue.' },
      {
        text: 'A car moves on heads, if the site ahead is empty. This traffic model is TASEP.',
        picture: 'step=12',
        motion: 'play',
      },
      {
        text: 'In the diamond, the same cars trace the edge of a frozen corner.',
        picture: 'model=aztec&size=60&seed=class31&step=60&views=tiling&overlays=tasep',
      },
    ],
  },
  {
    title: 'A growing surface',
    subtitle: 'Section 3.1 of the paper',
    picture: 'model=growth&size=12&time=14&seed=class31&step=2&speed=1.5&views=particles,surface',
    controls: ['time'],
    parts: [
      { text: 'Go back to sequential update, and lay one cube for each jump of a particle.' },
      {
        text: 'The chain is a random surface that grows. Drag the stack to turn it.',
        picture: 'step=14',
        motion: 'play',
      },
    ],
  },
  {
    title: 'The weights a and q',
    subtitle: 'Section 4.1 of the paper',
    picture: 'size=120&seed=class31&step=120&views=tiling&overlays=curve',
    controls: ['a'],
    parts: [
      { text: 'Now bias the coins: each vertical domino multiplies a tiling’s chance by a.' },
      {
        text: 'A small a flattens the circle into an ellipse. A large a makes the ellipse tall.',
        picture: 'a=0.15',
        seconds: 2,
      },
      {
        text: 'The same small a, but each unit of area under the lines multiplies the chance by q.',
        picture: 'a=0.15&q=1.04&views=tiling,lines',
        controls: ['q'],
        seconds: 2,
      },
    ],
  },
  {
    title: 'The Tower',
    subtitle: 'Section 4.2 of the paper',
    picture: 'model=tower&size=3&seed=8mhbqptb&step=2&speed=0.1&views=tiling',
    controls: ['seed'],
    parts: [
      { text: 'Add two levels a step, in place of one, and the particles make a new tiling: the Tower.' },
      {
        text: 'The Tower shuffles too. In its holes, each hexagon and square is a place for a coin.',
        picture: 'phase=4',
      },
      { text: 'First each hexagon tosses a coin.', picture: 'phase=5' },
      { text: 'Then each square that is left empty gets a coin.', picture: 'phase=6' },
      { text: 'These coins finish the larger Tower, and again every tiling is equally likely.', picture: 'step=3' },
    ],
  },
  {
    title: 'The Tower’s fjord',
    subtitle: 'Section 4.2 of the paper',
    picture: 'model=tower&size=60&alpha=5&alpha-tilde=5&seed=class31&step=60&views=tiling&overlays=curve&black=hide',
    controls: ['alpha'],
    parts: [
      { text: 'A large Tower freezes too. Its odd levels weigh α, and its even ones a fixed weight.' },
      {
        text: 'When α is far below that other weight, a frozen fjord cuts into the random middle.',
        picture: 'alpha=1/5',
        seconds: 2.5,
      },
      {
        text: 'Seen among the particles, such a fjord is a tongue with no particle in it.',
        picture: 'alpha=1/5&views=tiling,particles&zoom=particles:28:39:92',
      },
    ],
  },
  {
    title: 'The limit laws',
    subtitle: 'Section 2.1 of the paper',
    picture: 'size=200&seed=class31&step=200&views=tiling,statistics&overlays=curve&count=3000',
    controls: ['seed'],
    parts: [
      {
        text: 'The edge’s wobble slowly nears the Tracy–Widom law of a random matrix’s top eigenvalue.',
        picture: 'boundary=99',
      },
      {
        text: 'Where the circle touches a side, the first levels behave like a matrix’s eigenvalues.',
        picture: 'chart=levels',
      },
      {
        text: 'A tiling is a surface too. Its bumps about the mean tend to the Gaussian free field.',
        picture: 'views=tiling,fluctuation',
      },
    ],
  },
  {
    title: 'Where to go on',
    subtitle: 'Section 1 of the paper',
    picture: 'size=24&seed=class31&step=24&overlays=curve',
    controls: ['exits'],
    parts: [{ text: 'Tiles, particles and lines are one Markov chain. Now explore on your own.' }],
  },
];

export const LECTURE: Talk = { title: 'Random tilings and interlacing particles', slides: SLIDES };
