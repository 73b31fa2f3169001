import { CurveError, LAYOUTS } from '../../engine/index.ts';
import { changedFields, PropError } from '../fields.ts';
import { readState, type AnyState } from '../figure.ts';
import { frame } from '../frame.ts';
import type { Session } from '../live/session.ts';
import { DamagedLink, readLink, writeLink } from './link.ts';

/** The whole starting state goes in, so that a link does not depend on the figure's defaults or on any lesson. */
export const figureLink = ({ state, host: { start, layout } }: Session): string =>
  writeLink({ start, changes: changedFields(state, start), layout });

/** Shows what a link holds. A damaged one leaves the default figure, with a notice. */
export function openFigureLink(session: Session, fragment: string): void {
  const { figure, host } = session;
  try {
    const data = readLink(fragment);
    if (!data) return;
    const layout = LAYOUTS.find((known) => known === data.layout) ?? host.layout;
    const start = readState(figure, { ...(data.start as AnyState) });
    const state = readState(figure, { ...(data.changes as AnyState) }, start);
    for (const trial of [start, state]) frame(figure, trial, { ...host, start, layout });
    session.restart(start, state, { layout });
  } catch (error) {
    if (!(error instanceof DamagedLink || error instanceof PropError || error instanceof CurveError))
      throw error;
    const cause = error instanceof DamagedLink ? error.message : 'Its values do not fit the figure.';
    const start = readState(figure, {});
    session.restart(start, start, {
      notice: `This link is damaged, so the figure is shown as it usually starts. ${cause}`,
    });
  }
}
