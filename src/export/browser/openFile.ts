export async function openFile(_: File) {}
