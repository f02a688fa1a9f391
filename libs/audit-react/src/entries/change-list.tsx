import type { ReactElement } from 'react';
import type { Change } from '@auditrail/core/internal';
import classes from './entries.module.css';
import { toldApart } from './told-apart';

/** Changes where there is no room for a table: `Price: old → new`, one a line. */
export function ChangeList({ changes }: { changes: Change[] }): ReactElement {
  return (
    <>
      {changes.map(toldApart).map((change, index) => (
        <div key={index} dir="ltr" className={classes.description}>
          <span>{change.label}:</span> <del>{change.old_text}</del> → <ins>{change.new_text}</ins>
        </div>
      ))}
    </>
  );
}
