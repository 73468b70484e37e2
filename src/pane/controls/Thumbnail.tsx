import { makeStyles, tokens } from '@fluentui/react-components';
import { Image20Regular } from '@fluentui/react-icons';
import type { ReactElement } from 'react';
import { turnedSize } from '../../model/picture';
import type { PictureSource } from '../../pictures/library';
import { useStandIn, useThumbnail } from './useThumbnail';

const useStyles = makeStyles({
  box: {
    display: 'grid',
    gridTemplate: '100% / 100%',
    placeItems: 'center',
    width: '100%',
    height: '100%',
    containerType: 'size',
    color: tokens.colorNeutralForeground4,
  },
  // White, as the paper is: a transparent drawing would vanish on the dark theme.
  picture: { width: '100%', height: '100%', objectFit: 'contain', backgroundColor: 'white' },
});

interface ThumbnailProps {
  picture: PictureSource;
  /** The longer side as it is shown, in CSS pixels. */
  side: number;
  fit?: 'contain' | 'cover';
  /** Its width on the page in points, to show its marks as thick as they print. */
  printedWidth?: number;
  onError?: (error: unknown) => void;
}

/** Fits its parent. It has no alt text, because the picture's name or caption always stands beside it. */
export function Thumbnail({ picture, side, fit, printedWidth, onError }: ThumbnailProps): ReactElement {
  const styles = useStyles();
  const own = useThumbnail(picture, side, onError, picture.edits.marks && printedWidth);
  const standIn = useStandIn(picture, own === undefined);
  const url = own ?? standIn;
  const { width, height } = turnedSize(picture);
  const contained = {
    width: `min(100cqw, ${(100 * width) / height}cqh)`,
    height: `min(100cqh, ${(100 * height) / width}cqw)`,
  };
  return (
    <span className={styles.box}>
      {url ? (
        <img
          src={url}
          alt=""
          draggable={false}
          className={styles.picture}
          style={fit === 'cover' ? { objectFit: fit } : contained}
        />
      ) : (
        <Image20Regular />
      )}
    </span>
  );
}
