import { Text } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';
import type { Change } from '@auditrail/core/internal';
import classes from './entries.module.css';
import { toldApart } from './told-apart';

interface ChangesTableProps {
  changes: Change[];
  label?: string;
  headings?: [before: string, after: string];
  /** Buttons for a row, shown at its end. */
  tools?: (change: Change) => ReactNode;
}

/** Old and new values side by side. */
export function ChangesTable(props: ChangesTableProps): ReactElement {
  const { changes, tools, label = 'Changes', headings = ['Old value', 'New value'] } = props;
  const blank = (text: string): ReactElement => (
    <Text span inherit c="dimmed">
      {text}
    </Text>
  );
  return (
    <table className={classes.changes} aria-label={label}>
      <thead>
        <tr>
          <th scope="col">Field</th>
          <th scope="col">{headings[0]}</th>
          <th scope="col">{headings[1]}</th>
          {tools && <td className={classes.tools} />}
        </tr>
      </thead>
      <tbody>
        {changes.map(toldApart).map((change, index) => (
          <tr key={index}>
            <th scope="row">{change.label}</th>
            <td>
              {change.old === null ? (
                blank(change.old_text)
              ) : (
                <del dir="auto">{change.old_text}</del>
              )}
            </td>
            <td>
              {change.new === null ? (
                blank(change.new_text)
              ) : (
                <ins dir="auto">{change.new_text}</ins>
              )}
            </td>
            {tools && <td className={classes.tools}>{tools(change)}</td>}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
