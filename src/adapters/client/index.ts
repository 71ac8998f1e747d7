// Types for the imports that the bundler plugins handle: /// <reference types="pathwright/client" />

declare module '*?markup' {
  const markup: string;
  export default markup;
}

declare module '*&markup' {
  const markup: string;
  export default markup;
}

declare module '*?geometry' {
  const scene: import('pathwright/scene').SvgScene;
  export default scene;
}

declare module '*&geometry' {
  const scene: import('pathwright/scene').SvgScene;
  export default scene;
}

declare module '*?regions' {
  const regions: import('pathwright/scene').SvgRegions;
  export default regions;
}

declare module '*&regions' {
  const regions: import('pathwright/scene').SvgRegions;
  export default regions;
}

declare module '*?image' {
  const url: string;
  export default url;
}

declare module '*&image' {
  const url: string;
  export default url;
}
