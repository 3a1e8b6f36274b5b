import { Zip, ZipPassThrough } from 'fflate';
import {
  BufferTarget,
  CanvasSource,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  QUALITY_VERY_HIGH,
  WebMOutputFormat,
} from 'mediabunny';
import { FRAMES_PER_SECOND } from './filmScript.ts';

export type FilmFormat = 'mp4' | 'webm' | 'zip';

export interface FilmEncoder {
  /** Takes what the canvas shows as a frame. */
  add(frame: number): Promise<void>;
  finish(): Promise<Blob>;
  abandon(): Promise<void>;
}

function zipEncoder(canvas: OffscreenCanvas): FilmEncoder {
  const parts: Blob[] = [];
  const zip = new Zip((error, data) => {
    if (error) throw error;
    parts.push(new Blob([data]));
  });
  return {
    async add(frame) {
      const file = new ZipPassThrough(`frame-${String(frame).padStart(4, '0')}.png`);
      zip.add(file);
      file.push(new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer()), true);
    },
    async finish() {
      zip.end();
      return new Blob(parts, { type: 'application/zip' });
    },
    abandon: async () => zip.terminate(),
  };
}

async function videoEncoder(format: 'mp4' | 'webm', canvas: OffscreenCanvas): Promise<FilmEncoder> {
  const { width, height } = canvas;
  const codec = await getFirstEncodableVideoCodec(format === 'mp4' ? ['avc'] : ['vp9', 'vp8'], { width, height });
  if (!codec) {
    throw new Error(
      `This browser cannot encode ${format.toUpperCase()} at ${width} × ${height}. Try the other format, a smaller size, or the frames.`,
    );
  }
  const output = new Output({
    format: format === 'mp4' ? new Mp4OutputFormat() : new WebMOutputFormat(),
    target: new BufferTarget(),
  });
  const source = new CanvasSource(canvas, { codec, bitrate: QUALITY_VERY_HIGH });
  output.addVideoTrack(source, { frameRate: FRAMES_PER_SECOND });
  await output.start();
  return {
    add: (frame) => source.add(frame / FRAMES_PER_SECOND, 1 / FRAMES_PER_SECOND),
    async finish() {
      await output.finalize();
      return new Blob([output.target.buffer as ArrayBuffer], { type: `video/${format}` });
    },
    abandon: () => output.cancel(),
  };
}

export const filmEncoder = async (format: FilmFormat, canvas: OffscreenCanvas): Promise<FilmEncoder> =>
  format === 'zip' ? zipEncoder(canvas) : videoEncoder(format, canvas);
