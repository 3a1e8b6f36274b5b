/**
 * Samples under a top row, of regions, and with speeds. Shared links depend on them. If one changes, fix the code:
 * never record a new hash.
 */
import { createHash } from 'node:crypto';

export const hashOf = ({ levels, tiles }) =>
  createHash('sha256')
    .update(JSON.stringify([levels, tiles]))
    .digest('hex');

export const PINNED_SAMPLES = [
  {
    query: 'model=polygon&size=70&seed=hexagon&step=139',
    hash: 'ecd8eed1182a04b3860c9a05c760501fc54058c65383ba49aca6eb6e5bb3ed84',
  },
  {
    query: 'model=polygon&size=20&row=2:3:1:1:2&q=0.97&seed=größe&step=99',
    hash: '8f4847d3cb3d402da65b5681318ab452d1177051379d124e36522b66cb93012e',
  },
  {
    query: 'model=polygon&size=30&row=1:4:2&q=1.02&seed=half&step=50',
    hash: 'cc7471d19758926b50b2225213f22f547582823e965015b67e1cbd20b07abc35',
  },
  {
    query: 'model=growth&size=25&start=1:1:1&p=0.3&time=40&seed=lozenges&step=40',
    hash: '861bf80bde06f2d761af00eae0e7c9d586d100b0989283c6face9d3438ced958',
  },
  {
    query: 'model=growth&size=15&start=1:2:1:1:1&update=parallel&time=60&seed=dents&step=45',
    hash: '32b26e7463d9aa1d5035111e77ba8ddbdd65510c414371fcc1a5470a0d26ce05',
  },
  {
    query: 'model=region&shape=double-diamond&size=30&a=0.5&seed=tacnode&step=114',
    hash: 'a31393a000084858a6f843455faf6941d617c1d7925ae3685d9967b0f38f4753',
  },
  {
    query: 'model=region&shape=cored-hexagon&size=15&q=1.03&seed=core&step=74',
    hash: 'e3649b7a64602a78953a1318372e53e3efb9427fe0e06d64106c1bd55e404319',
  },
  {
    query: 'model=region&shape=ring&size=41&q=0.98&seed=ring&step=44',
    hash: '6371e0cf7f0a8bb4b24b64573d0d9229cc23fcfe9dd10f76ec3de1e4587a4f1b',
  },
  {
    query: 'model=region&shape=l&size=12&seed=ell&step=14',
    hash: '95a7c34b0463b33b808e65c4268b32f38d9d6040a5637873c95861d009972485',
  },
  {
    query: 'model=region&shape=rectangle&size=9&aspect=2&seed=tall&step=14',
    hash: '4662d6388f9f91e79237e34a8f5a54cf936603172c1eb109f6c7ae5ef867f4dd',
  },
  {
    query: 'model=region&shape=holey-hexagon&size=10&seed=holey&step=39',
    hash: '44870922896b33ae933629ba84e07aecdcf424338d9b77c750cd7a8b88fb3d23',
  },
  {
    query: 'model=region&region=of2xl:f4xl:2x2o2x:c4xi:oc2xi&size=6&seed=drawn&step=22',
    hash: 'fe056ccf78368e25a19f87720efee63d2afd0e5a76ecbdb1ac94e0256add3523',
  },
  {
    query: 'model=region&region=5x:xo3x:5x:o4x:o:2xo2x&seed=pieces&step=8',
    hash: '4a23384123a12e5ade6ca78d77448e9f884382b6d3eebcb4f20a3edabb450935',
  },
  {
    query: 'model=growth&update=continuous&size=40&time=30&seed=clocks&step=30',
    hash: 'faaea6692fa338d9b4378168e3d9099cf69a6e53d42774b4bbe15c91dc9edf0a',
  },
  {
    query: 'model=growth&update=continuous&size=25&time=20&speeds=1:0.3:2.5&spread=runs&seed=größe&step=17',
    hash: '0841fe5c1172e736cacaf1cf99d797dea7176b35048d97e18dd73c0e6397f4c8',
  },
  {
    query: 'model=growth&update=continuous&size=10&start=1:2:1&time=9&speeds=0.7&seed=row&step=9',
    hash: 'e9556f4cba13c4164d316095c98db2cb6377c0a4c0e3f7dabc15687718d2ccce',
  },
  {
    query: 'model=growth&update=parallel&size=20&time=50&p=0.3&speeds=3:0.7&seed=odds&step=50',
    hash: '88429510bc5f7b35d1a8601600b04cafc3cb0e7dc77dde323be989c6c6e268c4',
  },
];
