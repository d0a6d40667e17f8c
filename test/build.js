// The tests run the product as it is shipped.
export async function setup() {
  await import('../scripts/build.js');
}
