import { expect, test } from './app';

test.use({ monaco: false });

const MAJORITY = `module vote(input a, b, c, output y);
  function most(input p, q, r); most = p & q | p & r | q & r; endfunction
  assign y = most(a, b, c);
endmodule`;

test('Yosys is fetched only when the user asks, and then reads the file', async ({ app, page }) => {
  const fetched = [];
  page.on('request', (request) => request.url().includes('yosys') && fetched.push(request.url()));
  await app.lab('Decision diagrams');
  await app.openFile('vote.v', MAJORITY);
  await expect(app.problems).toContainText('"function" is beyond');
  expect(fetched).toEqual([]);

  await page.getByRole('button', { name: /^Load Yosys/ }).click();
  await expect(page.getByText('"function" is beyond')).toHaveCount(0, { timeout: 60_000 });
  await app.settled();
  await expect(page.locator('.pane').first()).toContainText('y');
  expect(fetched).toContainEqual(expect.stringMatching(/yosys\.core\.wasm$/));
});
