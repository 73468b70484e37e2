import { makeStyles } from '@fluentui/react-components';
import { lazy, type ReactNode } from 'react';
import { OnDemand } from '../controls/OnDemand';
import { WpiGroups } from '../groups/WpiGroups';
import { Selections } from '../list/view/Selections';
import { PresetsGroup } from '../presets/PresetsGroup';
import { PreviewGroup } from '../preview/PreviewGroup';
import { useDocument } from '../state/document';
import { useEditedTable, useFillsCells, useIsEditing } from '../state/editedTable';
import { useInsertsPackedForm } from '../state/form';

const FormGroup = lazy(() => import('../forms/FormGroup'));

const useStyles = makeStyles({ selections: { padding: '4px 0 10px' } });

export function PicturesTab(): ReactNode {
  const isOpenedFile = useDocument(({ name }) => name !== undefined);
  const [fillsCells, hasPackedForm, isEditing] = [useFillsCells(), useInsertsPackedForm(), useIsEditing()];
  const mayHaveForm = fillsCells || hasPackedForm || (isOpenedFile && !isEditing);
  return (
    <div inert={useEditedTable(({ isLocked }) => isLocked)}>
      <div className={useStyles().selections}>
        <Selections />
      </div>
      <OnDemand>{mayHaveForm && <FormGroup />}</OnDemand>
      <PreviewGroup />
      <WpiGroups />
      <PresetsGroup />
    </div>
  );
}
