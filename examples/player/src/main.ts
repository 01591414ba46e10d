import { Player } from './player.js';
import { Playlist } from './playlist.js';
import { Speaker } from './speaker.js';
import { Track } from './track.js';
import { Waveform } from './waveform.js';

const playlist = new Playlist();
const encore = new Track('Last Train', 251);
encore.tags.add('live');
playlist.add(new Track('First Light', 204));
playlist.add(encore);

const player = new Player();
player.subscribe((propertyName) => {
  if (propertyName === 'volume') console.log(`Volume: ${player.volume}`);
});
player.volume = 80;
player.play(encore);

const speaker = new Speaker();
speaker.volume = 90;
console.log(`Speaker: ${speaker.volume}`);

const waveform = new Waveform();
waveform.record(0.8);
console.log(`Peak: ${waveform.peak}`);

console.log(`Favourite: ${playlist.favourite?.title}`);
for (const track of playlist.tracks) console.log(track.title);
