import { lazy, type ReactNode } from 'react';
import { t } from '../../model/language/translate';
import { Group } from '../controls/Group';
import { useFillsCells, useIsEditing } from '../state/editedTable';
import { useInsertsPackedForm } from '../state/form';
import { useSettings } from '../state/settings';
import {
  afterInsertingSummary,
  captionsSummary,
  documentStyleSummary,
  geometrySummary,
  notInATable,
} from './summaries';

const GeometryFields = lazy(() => import('./GeometryFields'));
const CaptionsFields = lazy(() => import('./CaptionsFields'));
const DocumentStyleFields = lazy(() => import('./DocumentStyleFields'));
const AfterInsertingFields = lazy(() => import('./AfterInsertingFields'));

export function WpiGroups(): ReactNode {
  const settings = useSettings((state) => state.settings);
  const inCell = useFillsCells();
  const isEditing = useIsEditing();
  const geometry = useInsertsPackedForm() ? t('Not used with a form') : geometrySummary(settings);
  const style = inCell ? notInATable() : documentStyleSummary(settings);
  return (
    <>
      <Group storeAs="Geometry" title={t('Geometry')} summary={inCell ? notInATable() : geometry}>
        <GeometryFields />
      </Group>
      <Group storeAs="Captions" title={t('Captions')} summary={captionsSummary(settings)}>
        <CaptionsFields />
      </Group>
      <Group
        storeAs="Document style"
        title={t('Document style')}
        summary={isEditing ? t('Stays as it is') : style}
      >
        <DocumentStyleFields />
      </Group>
      <Group storeAs="After inserting" title={t('After inserting')} summary={afterInsertingSummary(settings)}>
        <AfterInsertingFields />
      </Group>
    </>
  );
}
