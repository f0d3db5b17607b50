/** Draws one scene on one canvas. The canvas has the attribute `data-drawn` once the picture is complete. */
export interface Painter {
  /** Draws the scene as the camera now sees it. */
  paint(): void;
  /** Ends any work on the picture, and frees what it holds. */
  dispose(): void;
}
