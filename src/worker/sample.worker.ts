import type { SampleAnswer, SampleQuestion } from './protocol.ts';
import { sampler } from './sampler.ts';
import { type Port, serve } from './serve.ts';

serve(self as unknown as Port<SampleQuestion, SampleAnswer>, sampler());
