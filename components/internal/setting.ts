import figures from 'virtual:splinebook/figures';
import { field, PropError, readFields } from '../../src/kit/fields.ts';
import type { Placed } from '../props.ts';
import { atTag } from './at-tag.ts';

const KEEP = { keep: field.toggle(false, '') };

/** What words that set a figure have in common: the fields that they set, checked, and which figure that is. */
export async function settingOf(
  tag: string,
  { figure: name, number, source, ...given }: Placed,
): Promise<{ fields: string; attributes: Record<string, string | undefined> }> {
  const { fields, withValues } = await figures.load(String(name));
  // A figure's own field of this name comes first.
  const { keep, ...rest } = given;
  const state = 'keep' in fields ? given : rest;
  atTag(tag, source, () => {
    if (withValues)
      throw new PropError('it cannot set a plot that takes the numbers of a question. Name another figure.');
    readFields({ ...KEEP, ...fields }, given);
  });
  return {
    fields: JSON.stringify(state),
    attributes: {
      'aria-controls': `live-figure-${number}`,
      'data-keep': keep && state === rest ? '' : undefined,
    },
  };
}
