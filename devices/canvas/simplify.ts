import type { Points } from "../geometry.ts";

/**
 * Drops the points that lie within `tolerance` of a straight stretch, in one pass: a stretch goes
 * on while one direction from its start passes near all of its points, and it never turns back.
 */
export function simplify(points: Points, tolerance: number): Points {
  if (points.length <= 8) return points;
  const kept = [points[0], points[1]];
  let startX = points[0], startY = points[1];
  // The stretch's first direction, and the least and greatest slopes from it that remain open.
  let alongX = 0, alongY = 0, least = 0, greatest = 0, reach = 0;
  for (let i = 2; i < points.length; i += 2) {
    const dx = points[i] - startX, dy = points[i + 1] - startY;
    if (reach === 0) {
      const distance = Math.sqrt(dx * dx + dy * dy);
      if (distance <= tolerance) continue;
      alongX = dx / distance;
      alongY = dy / distance;
      least = -(greatest = tolerance / distance);
      reach = distance;
      continue;
    }
    const along = dx * alongX + dy * alongY;
    const slope = (dy * alongX - dx * alongY) / along;
    if (along >= reach && slope >= least && slope <= greatest) {
      least = Math.max(least, slope - tolerance / along);
      greatest = Math.min(greatest, slope + tolerance / along);
      reach = along;
    } else {
      i -= 2;
      kept.push(startX = points[i], startY = points[i + 1]);
      reach = 0;
    }
  }
  kept.push(points[points.length - 2], points[points.length - 1]);
  return kept;
}
