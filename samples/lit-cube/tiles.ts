import type { BitmapData } from 'pixi-stage3d';
import { disc, paint } from '../shared/art.js';

/** A glazed tile, at any size. It is drawn from -8 to 8. */
export function paintTiles(size: number): BitmapData {
  return paint(size, size, (pen) => {
    pen.translate(size / 2, size / 2);
    pen.scale(size / 16, size / 16);
    pen.fillStyle = '#17578c';
    pen.fillRect(-8, -8, 16, 16);
    pen.fillStyle = '#f4ead5';
    pen.fillRect(-7.3, -7.3, 14.6, 14.6);

    for (let eighth = 0; eighth < 8; eighth++) {
      const diagonal = eighth % 2 === 1;
      pen.fillStyle = diagonal ? '#2a9d9a' : '#17578c';
      pen.beginPath();
      pen.moveTo(1.9, 0);
      pen.quadraticCurveTo(4.6, 2.9, diagonal ? 7.4 : 6.7, 0);
      pen.quadraticCurveTo(4.6, -2.9, 1.9, 0);
      pen.fill();
      pen.fillStyle = '#f08a3c';
      if (diagonal) disc(pen, 8.5, 0, 0.7);
      pen.rotate(Math.PI / 4);
    }
    disc(pen, 0, 0, 1.5);
  });
}
