import { lazy, type ReactNode } from 'react';
import { Group } from '../controls/Group';
import { useFillsCells, useIsEditing } from '../state/editedTable';
import { useSettings } from '../state/settings';
import {
  afterInsertingSummary,
  captionsSummary,
  documentStyleSummary,
  geometrySummary,
  NOT_IN_A_TABLE,
} from './summaries';

const GeometryFields = lazy(() => import('./GeometryFields'));
const CaptionsFields = lazy(() => import('./CaptionsFields'));
const DocumentStyleFields = lazy(() => import('./DocumentStyleFields'));
const AfterInsertingFields = lazy(() => import('./AfterInsertingFields'));

export function WpiGroups(): ReactNode {
  const settings = useSettings((state) => state.settings);
  const inCell = useFillsCells();
  const isEditing = useIsEditing();
  const style = inCell ? NOT_IN_A_TABLE : documentStyleSummary(settings);
  return (
    <>
      <Group title="Geometry" summary={inCell ? NOT_IN_A_TABLE : geometrySummary(settings)}>
        <GeometryFields />
      </Group>
      <Group title="Captions" summary={captionsSummary(settings)}>
        <CaptionsFields />
      </Group>
      <Group title="Document style" summary={isEditing ? 'Stays as it is' : style}>
        <DocumentStyleFields />
      </Group>
      <Group title="After inserting" summary={afterInsertingSummary(settings)}>
        <AfterInsertingFields />
      </Group>
    </>
  );
}
