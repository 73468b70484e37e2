import { makeStyles } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { WpiGroups } from '../groups/WpiGroups';
import { Selections } from '../list/view/Selections';
import { PresetsGroup } from '../presets/PresetsGroup';
import { PreviewGroup } from '../preview/PreviewGroup';
import { useEditedTable } from '../state/editedTable';

const useStyles = makeStyles({ selections: { padding: '4px 0 10px' } });

export function PicturesTab(): ReactNode {
  return (
    <div inert={useEditedTable(({ isLocked }) => isLocked)}>
      <div className={useStyles().selections}>
        <Selections />
      </div>
      <PreviewGroup />
      <WpiGroups />
      <PresetsGroup />
    </div>
  );
}
