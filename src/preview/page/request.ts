/** The server's answer, or an error with its reason. */
export async function request(path: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(path, init);
  if (!response.ok) throw new Error(await response.text());
  return response;
}

export const getJson = async <T>(path: string): Promise<T> => (await request(path)).json();
