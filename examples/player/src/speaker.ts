import { Player } from './player.js';

export class Speaker extends Player {
  override set volume(value: number) {
    super.volume = Math.min(value, 70);
  }
}
