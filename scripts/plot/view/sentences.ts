/** A sentence of a legend, and the class that colours it. It is plain text, so a worker can make it and a page show it. */
export type LegendSentence = readonly [text: string, style?: string];
