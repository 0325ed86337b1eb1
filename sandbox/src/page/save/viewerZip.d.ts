declare module 'virtual:viewer.zip' {
  const url: string;
  export default url;
}
