import type { PictureFacts } from '../../model/picture';
import { ascii } from '../bytes';
import type { TiffDirectory } from '../headers/tiffDirectory';

const GPS = { latitudeSide: 1, latitude: 2, longitudeSide: 3, longitude: 4, status: 9, direction: 17 };

/** Cameras with no fix write zeros, or fractions of 0/0. */
export function positionAt(latitude: number, longitude: number): PictureFacts['position'] {
  const isReal =
    Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 && (latitude !== 0 || longitude !== 0);
  return isReal ? { latitude, longitude } : undefined;
}

export function directionAt(degrees = NaN): number | undefined {
  return degrees >= 0 && degrees <= 360 ? degrees : undefined;
}

export async function readGps(gps: TiffDirectory): Promise<Pick<PictureFacts, 'position' | 'direction'>> {
  const letter = async (tag: number): Promise<string> => ascii(await gps.bytes(tag), 0, 1).toUpperCase();
  async function angle(tag: number, sideTag: number): Promise<number> {
    const [degrees = NaN, minutes, seconds] = await gps.numbers(tag);
    const size = degrees + (minutes || 0) / 60 + (seconds || 0) / 3600;
    return /[SW]/.test(await letter(sideTag)) ? -size : size;
  }
  const [latitude, longitude] = [
    await angle(GPS.latitude, GPS.latitudeSide),
    await angle(GPS.longitude, GPS.longitudeSide),
  ];
  const isVoid = (await letter(GPS.status)) === 'V';
  return {
    position: isVoid ? undefined : positionAt(latitude, longitude),
    direction: directionAt(await gps.number(GPS.direction)),
  };
}
