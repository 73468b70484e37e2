import type { CSSProperties, ReactNode } from 'react';
import {
  findAll,
  isSwitchedOn,
  named,
  textOf,
  valueOf,
  type Kept,
  type KeptNode,
} from '../../model/kept/nodes';
import { EMU_PER_TWIP, TWIPS_PER_POINT } from '../../model/length';

/** A colour of the document's. Undefined for "auto". */
export function colourOf(value: string | undefined): string | undefined {
  return /^[\da-f]{6}$/i.test(value ?? '') ? `#${value}` : undefined;
}

function paragraphStyle({ children }: KeptNode): CSSProperties {
  const properties = named(children, 'w:pPr')?.children;
  const spacing = named(properties, 'w:spacing');
  const space = (side: string): number =>
    spacing ? Number(valueOf(spacing, side)) / TWIPS_PER_POINT || 0 : 3;
  const rule = named(named(properties, 'w:pBdr')?.children, 'w:bottom');
  const alignment = valueOf(named(properties, 'w:jc'));
  return {
    textAlign: alignment === 'center' || alignment === 'right' ? alignment : undefined,
    marginTop: space('w:before'),
    marginBottom: space('w:after'),
    paddingBottom: Number(valueOf(rule, 'w:space')) || 0,
    borderBottom:
      valueOf(rule) === 'single' ? `1px solid ${colourOf(valueOf(rule, 'w:color')) ?? 'black'}` : undefined,
  };
}

function runStyle({ children }: KeptNode): CSSProperties {
  const properties = named(children, 'w:rPr')?.children;
  return {
    color: colourOf(valueOf(named(properties, 'w:color'))),
    fontSize: Number(valueOf(named(properties, 'w:sz'))) / 2 || undefined,
    fontStyle: isSwitchedOn(named(properties, 'w:i')) ? 'italic' : undefined,
    fontWeight: isSwitchedOn(named(properties, 'w:b')) ? 'bold' : undefined,
  };
}

function boxOf(extent: KeptNode): CSSProperties {
  const side = (key: string): number => Number(valueOf(extent, key)) / EMU_PER_TWIP / TWIPS_PER_POINT || 0;
  return { display: 'inline-block', width: side('cx'), height: side('cy'), backgroundColor: '#d0d0d0' };
}

/** What a table holds already. Its pictures are grey, so that the new ones stand out. */
export function KeptParagraphs({ kept }: { kept: Kept }): ReactNode {
  return findAll(kept, 'w:p').map((paragraph, index) => (
    <div key={index} style={paragraphStyle(paragraph)}>
      {findAll([paragraph], 'wp:extent').map((extent, at) => (
        <span key={at} style={boxOf(extent)} />
      ))}
      {findAll([paragraph], 'w:r').map((run, at) => (
        <span key={at} style={runStyle(run)}>
          {textOf([run])}
        </span>
      ))}
    </div>
  ));
}
