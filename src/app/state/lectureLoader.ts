/** Loads the lecture when it is first wanted, and keeps the order of what was asked for in the meantime. */

import { causeOf } from '../../common/errors.ts';
import { reportProblem } from './messageActions.ts';
import { useApp } from './store.ts';

type LectureActions = typeof import('./lectureActions.ts');

let loaded: LectureActions | undefined;
let loading: Promise<LectureActions | undefined> | undefined;

function explainFailure(error: unknown): undefined {
  const messages = [`The cause: ${causeOf(error)}. Check the connection, and reload.`];
  reportProblem({ title: 'The lecture could not be loaded.', messages, keepsAddress: true });
}

/** Resolves to nothing after a failure, which it reports. */
export function loadLecture(): Promise<LectureActions | undefined> {
  loading ??= import('./lectureActions.ts').catch(explainFailure).then((actions) => {
    [loaded, loading] = [actions, undefined];
    return actions;
  });
  return loading;
}

export function withLecture(act: (actions: LectureActions) => void): void {
  if (loaded) act(loaded);
  else loadLecture().then((actions) => actions && act(actions));
}

/** A key that is pressed while the slides load is meant for them. */
export const isInLecture = (): boolean => Boolean(useApp.getState().lecture ?? loading);
