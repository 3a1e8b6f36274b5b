import type { ReactNode } from 'react';
import { openDialog } from '../../state/interfaceActions.ts';
import { activeShortcuts } from '../keys.ts';
import { PAPER_ADDRESS } from '../paper.ts';

export function Keys(): ReactNode {
  return (
    <dl className="key-list">
      {activeShortcuts().map(({ label, description }) => (
        <div key={label}>
          <dt translate="no">
            {label.split(' ').map((key) => (key === '–' ? <span key={key}>–</span> : <kbd key={key}>{key}</kbd>))}
          </dt>
          <dd>{description}</dd>
        </div>
      ))}
    </dl>
  );
}

export function Help(): ReactNode {
  return (
    <div className="prose">
      <p>
        A diamond can be covered with dominoes in a huge number of ways. Interlace picks one of them at random, and
        grows it one size at a time by <b>shuffling</b>: destroy the dominoes that would collide, slide the others, and
        fill the holes by tossing coins. The surprise is that the corners of a large diamond freeze, and all the
        disorder stays inside a circle.
      </p>
      <h3>Three views of one thing</h3>
      <p>
        <b>Tiling.</b> A domino’s colour says which way it slides: red North, yellow South, green East, blue West. The
        Tower is a cousin with more shapes of tile, and its black tiles are particles. Its holes fall into five kinds of
        piece: a square, and a hexagon alone, with a square above, with one below, or with both.
      </p>
      <p>
        <b>Lines.</b> Draw a stroke that climbs through each blue tile, falls through each green one and runs flat
        through each yellow one. The strokes join into lines that never touch.
      </p>
      <p>
        <b>Particles.</b> Note the height of each line after each column, and write each list as a row. Every particle
        then sits between two of the next level: they <i>interlace</i>. At each step a particle jumps right if its coin
        says so, unless the level below blocks it or pushes it. The growth model runs this rule alone. In continuous
        time, each particle has a clock in place of the coins.
      </p>
      <p>
        A hole in the tiling is a free particle, and a corner of a line that may rise: the three share one coin. Point
        at anything to find it in the other views. Press Home, then → again and again, to go through one shuffle. Click
        a coin on the way to choose its side.
      </p>
      <h3>The weights</h3>
      <p>
        With all weights at 1, every tiling is equally likely. Otherwise a tiling’s chance is multiplied by{' '}
        <var translate="no">a</var> for each vertical domino, and by <var translate="no">q</var> for each unit of area
        under the lines. On the Tower, <var translate="no">α</var> and{' '}
        <var translate="no" className="tilde">
          α
        </var>{' '}
        count for each blue tile, and <var translate="no">β</var> for each green one. The seed fixes the coins, so a
        link always brings back the same picture.
      </p>
      <p>
        <b>Weighted</b> gives every domino a weight of its own, and so every hole its own chance. Weights that repeat
        can make a <i>gas</i>: a pale patch where the dominoes are mixed, yet the height hardly fluctuates. Shuffling
        changes the weights as it goes, so only the last step has those that were asked for.
      </p>
      <h3>Polygons</h3>
      <p>
        <b>Polygon</b> runs the paper’s other chain. It fixes the top row of particles, and picks each lower level at
        random between the particles of the level above. All the levels together are a Gelfand–Tsetlin <i>pattern</i>.
        The particles are the tops of a stack of cubes, and the row 1:1:1 gives a hexagon. Each cube multiplies a
        stack’s chance by <var translate="no">q</var>. Growth can start from such a stack.
      </p>
      <h3>Any region</h3>
      <p>
        <b>Region</b> tiles a shape that you name, draw or drop on the page, holes included. Interlace sets the shape
        into a diamond whose weights freeze everything else, and shuffles that diamond. Press Play to watch this. Most
        shapes have no tiling at all, and then the picture shows why.
      </p>
      <h3>More views</h3>
      <p>
        <b>Surface.</b> Each line is also a step in a landscape, so a tiling is a random surface seen from above. As the
        run plays, that surface grows.
      </p>
      <p>
        <b>Statistics.</b> It draws thousands of tilings and measures each at the place that you click. The curve is
        what the theory predicts for very large ones: laws of random matrices at the edge of the frozen regions, and a
        Gaussian field inside. For a tiny model, it can list every tiling beside its exact chance.
      </p>
      <p>
        <b>Loops.</b> Lay a second random tiling over the first. The tiles that differ close up into loops, the contour
        lines of the difference between the two surfaces.
      </p>
      <p>
        <b>Unfolding</b> turns a tiling into its lines, and the lines into particles. <b>Intertwining</b> shows why the
        particles keep the right law: a step in time and a step down a level can be taken in either order.
      </p>
      <h3>The source</h3>
      <p>
        Alexei Borodin and Patrik L. Ferrari,{' '}
        <a href={PAPER_ADDRESS} target="_blank" rel="noreferrer" translate="no">
          Random tilings and Markov chains for interlacing particles
        </a>{' '}
        (arXiv:1506.03910), which shows that the three motions are one Markov chain.
      </p>
      <button type="button" className="outlined" onClick={() => openDialog('keys')}>
        Show the keys
      </button>
    </div>
  );
}
