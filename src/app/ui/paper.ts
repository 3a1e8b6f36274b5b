export const PAPER_ADDRESS = 'https://arxiv.org/abs/1506.03910';
