/** For a button that moves under the finger after another is tapped, where the rest of a double tap would press it. */
export function dropSecondTap(event: MouseEvent) {
  if (event.detail > 1) event.stopPropagation();
}
