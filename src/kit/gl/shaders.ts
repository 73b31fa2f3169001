// The same light and the same stripes as the facets have, for each pixel.

export const VERTEX = `
attribute vec3 position, normal;
uniform vec3 origin, right, up, toEye;
uniform vec2 halfSize;
uniform float reach, near;
varying vec3 facing;

void main() {
  vec3 offset = position - origin;
  vec2 onScreen = vec2(dot(offset, right), dot(offset, up)) / halfSize;
  float away = -dot(offset, toEye);
  facing = normal;
  gl_Position = near > 0.0
    ? vec4(onScreen, ((reach + near) * away - 2.0 * reach * near) / (reach - near), away)
    : vec4(onScreen, away / reach, 1.0);
}`;

export const FRAGMENT = `
precision highp float;
uniform vec3 toEye, toLamp, stripes, front[2], back[2];
uniform float gloss;
varying vec3 facing;

void main() {
  vec3 n = facing / max(length(facing), 1e-9) * (gl_FrontFacing ? 1.0 : -1.0);
  vec3 mirrored = reflect(-toEye, n);
  float light = 0.1 + 0.8 * max(0.0, dot(n, toLamp));
  if (stripes != vec3(0.0)) light = 0.5 + 0.5 * clamp(6.0 * sin(3.14159265 * dot(mirrored, stripes)), -1.0, 1.0);
  vec3 colour = gl_FrontFacing ? mix(front[0], front[1], light) : mix(back[0], back[1], light);
  float shine = 0.6 * pow(max(0.0, dot(mirrored, toLamp)), 48.0) + 0.25 * pow(1.0 - abs(dot(n, toEye)), 3.0);
  gl_FragColor = vec4(mix(colour, vec3(1.0), gloss * shine), 1.0);
}`;
