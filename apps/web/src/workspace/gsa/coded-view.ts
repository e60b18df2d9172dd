import { codedChart, type Chart, type Legend } from '@sintez/core/gsa';
import { snapped, vertexBox } from '@sintez/render';

/** With codes for labels. Each vertex keeps its middle, so that straight arcs stay straight. */
export function codedInPlace(chart: Chart, legend: Legend): Chart {
  const coded = codedChart(chart, legend);
  const vertices = coded.vertices.map((vertex, at) => {
    const [was, now] = [vertexBox(chart.vertices[at]!), vertexBox(vertex)];
    return {
      ...vertex,
      x: vertex.x + (was.width - now.width) / 2,
      y: vertex.y + snapped((was.height - now.height) / 2),
    };
  });
  return { ...coded, vertices };
}
