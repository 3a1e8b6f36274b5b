import { Zip, ZipPassThrough } from 'fflate';
import {
  BufferTarget,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  QUALITY_VERY_HIGH,
  VideoSample,
  VideoSampleSource,
  WebMOutputFormat,
} from 'mediabunny';
import { encodePng } from '../../formats/data/png.ts';
import { STREAMED_ENTRY } from '../../formats/data/zip.ts';
import type { VideoFormat } from '../../formats/video/videoLayout.ts';
import { colourSpaceOf, markVp9AsBt709, toI420 } from '../../formats/video/yuv.ts';
import { FRAMES_PER_SECOND } from './plannedFrames.ts';

export interface FrameEncoder {
  /** Takes what the canvas shows as a frame. */
  add(frame: number): Promise<void>;
  finish(): Promise<Blob>;
  abandon(): Promise<void>;
}

function zipEncoder(context: OffscreenCanvasRenderingContext2D): FrameEncoder {
  const { width, height } = context.canvas;
  const parts: Blob[] = [];
  const zip = new Zip((error, data) => {
    if (error) throw error;
    parts.push(new Blob([data]));
  });
  return {
    async add(frame) {
      const file = Object.assign(new ZipPassThrough(`frame-${String(frame).padStart(4, '0')}.png`), STREAMED_ENTRY);
      zip.add(file);
      // The canvas's own encoder waits for idle time, of which a hidden tab is given little.
      const png = await encodePng(
        width,
        height,
        [new Uint8Array(context.getImageData(0, 0, width, height).data.buffer)],
        {},
      );
      file.push(new Uint8Array(await png.arrayBuffer()), true);
    },
    async finish() {
      zip.end();
      return new Blob(parts, { type: 'application/zip' });
    },
    abandon: async () => zip.terminate(),
  };
}

async function videoEncoder(format: 'mp4' | 'webm', context: OffscreenCanvasRenderingContext2D): Promise<FrameEncoder> {
  const { width, height } = context.canvas;
  if (!isSecureContext) {
    throw new Error(
      'Browsers encode video only on pages that are served over HTTPS, and this one is not. Save the frames instead.',
    );
  }
  // The browser's answer holds only if it is asked with all the settings that the encoder will get.
  const quality = QUALITY_VERY_HIGH;
  const frameRate = FRAMES_PER_SECOND;
  const codec = await getFirstEncodableVideoCodec(format === 'mp4' ? ['avc'] : ['vp9', 'vp8'], {
    width,
    height,
    quality,
    frameRate,
  });
  if (!codec) {
    throw new Error(
      `This browser cannot encode ${format.toUpperCase()} at ${width} × ${height}. Try the other format, a smaller size, or the frames.`,
    );
  }
  const output = new Output({
    format: format === 'mp4' ? new Mp4OutputFormat() : new WebMOutputFormat(),
    target: new BufferTarget(),
  });
  // VP8 knows no other matrix.
  const matrix = codec === 'vp8' ? 'smpte170m' : 'bt709';
  const colorSpace = colourSpaceOf(matrix);
  const source = new VideoSampleSource({
    codec,
    quality,
    // The file's tags come from what the encoder reports, which need not be what it was given.
    onEncodedPacket(packet, metadata) {
      if (codec === 'vp9') markVp9AsBt709(packet.data);
      if (metadata?.decoderConfig) metadata.decoderConfig.colorSpace = colorSpace;
    },
  });
  output.addVideoTrack(source, { frameRate });
  await output.start();
  return {
    async add(frame) {
      const sample = new VideoSample(toI420(context.getImageData(0, 0, width, height), matrix), {
        format: 'I420',
        codedWidth: width,
        codedHeight: height,
        colorSpace,
        timestamp: frame / FRAMES_PER_SECOND,
        duration: 1 / FRAMES_PER_SECOND,
      });
      await source.add(sample).finally(() => sample.close());
    },
    async finish() {
      await output.finalize();
      return new Blob([output.target.buffer as ArrayBuffer], { type: `video/${format}` });
    },
    abandon: () => output.cancel(),
  };
}

export const encoderFor = async (
  format: VideoFormat,
  context: OffscreenCanvasRenderingContext2D,
): Promise<FrameEncoder> => (format === 'zip' ? zipEncoder(context) : videoEncoder(format, context));
