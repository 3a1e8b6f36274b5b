import { assist } from '../../math/engine/simd/jobs.ts';

self.onmessage = ({ data }) => assist(data);
