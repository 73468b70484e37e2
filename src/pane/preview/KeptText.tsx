import type { CSSProperties, ReactNode } from 'react';
import { findAll, isSwitchedOn, named, textOf, valueOf, type Kept, type KeptNode } from '../../model/kept';
import { TWIPS_PER_POINT } from '../../model/length';

function paragraphStyle({ children }: KeptNode): CSSProperties {
  const properties = named(children, 'w:pPr')?.children ?? [];
  const space = (side: string): number =>
    Number(valueOf(named(properties, 'w:spacing'), side)) / TWIPS_PER_POINT || 0;
  const rule = named(named(properties, 'w:pBdr')?.children, 'w:bottom');
  return {
    textAlign: valueOf(named(properties, 'w:jc')) === 'center' ? 'center' : undefined,
    marginTop: space('w:before'),
    marginBottom: space('w:after'),
    paddingBottom: Number(valueOf(rule, 'w:space')) || 0,
    borderBottom: valueOf(rule) === 'single' ? '1px solid #d0d3d8' : undefined,
  };
}

function runStyle({ children }: KeptNode): CSSProperties {
  const properties = named(children, 'w:rPr')?.children;
  return {
    fontWeight: isSwitchedOn(named(properties, 'w:b')) ? 'bold' : undefined,
    fontStyle: isSwitchedOn(named(properties, 'w:i')) ? 'italic' : undefined,
    fontSize: Number(valueOf(named(properties, 'w:sz'))) / 2 || undefined,
  };
}

/** The document's own paragraphs, at a pixel a point, with as much of their formats as shows in a preview. */
export function KeptText({ paragraphs }: { paragraphs: Kept }): ReactNode {
  return findAll(paragraphs, 'w:p').map((paragraph, index) => (
    <div key={index} style={paragraphStyle(paragraph)}>
      {findAll([paragraph], 'w:r').map((run, place) => (
        <span key={place} style={runStyle(run)}>
          {textOf([run])}
        </span>
      ))}
    </div>
  ));
}
