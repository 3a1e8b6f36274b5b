/** Keeps the chosen coins that a model cannot toss out of its settings, so that no link or file names them. */

import { definitionOf } from '../../config/models/registry.ts';
import { canBeChosen, chosenCoinList, impossibleCoinsText } from '../../config/settings/coins.ts';
import { modelOf, type Settings } from '../../config/settings/schema.ts';
import { choiceFor, comparePlaces } from '../../math/engine/chosenCoins.ts';
import { counted } from '../../picture/captions/counting.ts';
import type { AppState, ProblemReport } from './store.ts';

type Coins = Settings['coins'];

/** Partitions the chosen and the waiting coins into those that the model can toss and those that must wait. */
export function splitCoins(settings: Settings, waiting: Coins = []): Pick<AppState, 'settings' | 'waitingCoins'> {
  const all = [...settings.coins, ...waiting.filter((coin) => !choiceFor(settings.coins, coin))].sort(comparePlaces);
  if (all.length === 0) return { settings, waitingCoins: [] };
  const coins = all.filter((coin) => canBeChosen(modelOf(settings), coin));
  return { settings: { ...settings, coins }, waitingCoins: all.filter((coin) => !coins.includes(coin)) };
}

type CoinState = Pick<AppState, 'settings' | 'waitingCoins' | 'coinsOfOtherModels'>;

/** The coins after a change of settings. Each model keeps its own. `isChoice` says that the change itself sets them. */
export function carriedCoins(
  old: CoinState,
  wanted: Settings,
  isChoice: boolean,
): CoinState & { coinsNotice: string | false } {
  const { settings: shown, coinsOfOtherModels } = old;
  // Choosing or clearing coins starts afresh from the coins that the user sees.
  if (isChoice) return { ...splitCoins(wanted), coinsOfOtherModels, coinsNotice: false };
  if (wanted.model !== shown.model) {
    const { [wanted.model]: coins = [], ...others } = coinsOfOtherModels;
    const notice = `The chosen coins are kept for the ${definitionOf(shown).title} model.`;
    return {
      ...splitCoins({ ...wanted, coins }),
      coinsOfOtherModels: { ...others, [shown.model]: [...shown.coins, ...old.waitingCoins] },
      coinsNotice: shown.coins.length > 0 && notice,
    };
  }
  const { settings, waitingCoins } = splitCoins(wanted, old.waitingCoins);
  const areMoreWaiting = waitingCoins.some((coin) => shown.coins.includes(coin));
  const notice = counted(
    waitingCoins.length,
    '# chosen coin[ is|s are] set aside, until the run can toss [it|them] again.',
  );
  return { settings, waitingCoins, coinsOfOtherModels, coinsNotice: areMoreWaiting && notice };
}

/**
 * Names the coins of a link or a file that are left out. `ignored` are those that a file's tiles were drawn without.
 */
export function leftOutCoinsWarning(live: Settings, pinned?: Settings, ignored: Coins = []): ProblemReport | undefined {
  const [ofLive, ofPinned] = [live, pinned].map(
    (settings) => settings?.coins.length && impossibleCoinsText(modelOf(settings), settings.coins),
  );
  const messages = [
    ofLive && `coins: ${ofLive}`,
    ofPinned && `pinned-coins: ${ofPinned}`,
    ignored.length > 0 &&
      `coins: the version of Interlace that saved this file drew its tiles without ${chosenCoinList.format(ignored)}.`,
  ].filter((message) => typeof message === 'string');
  if (messages.length === 0) return undefined;
  return { title: 'Some chosen coins were left out. The sample is the same without them.', messages, isWarning: true };
}
