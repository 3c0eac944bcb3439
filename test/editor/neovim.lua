-- Attaches the language server to the open file, and prints what Neovim then has, as JSON.
local function report()
  local id = vim.lsp.start_client({ name = 'locklens', cmd = { 'node', vim.env.LOCKLENS, 'lsp', '--stdio' }, root_dir = vim.fn.getcwd() })
  vim.lsp.buf_attach_client(0, id)
  local patience = 90000
  local function diagnostics_become(count)
    assert(vim.wait(patience, function() return #vim.diagnostic.get(0) == count end), 'no diagnostics came')
  end
  local function ask(method, params)
    params.textDocument = vim.lsp.util.make_text_document_params()
    return vim.lsp.buf_request_sync(0, method, params, patience)[id].result
  end

  diagnostics_become(1)
  local warning = vim.diagnostic.get(0)[1]
  local position = { line = warning.lnum, character = warning.col }
  local hover = ask('textDocument/hover', { position = position })
  local fix = ask('textDocument/codeAction', { range = { start = position, ['end'] = position }, context = { diagnostics = {} } })[1]
  vim.lsp.util.apply_workspace_edit(fix.edit, 'utf-16')
  diagnostics_become(0)

  return {
    warning = { line = warning.lnum + 1, message = warning.message },
    hover = table.concat(vim.lsp.util.convert_input_to_markdown_lines(hover.contents), '\n'),
    fixed = table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, false), '\n'),
  }
end

local _, result = pcall(report)
io.stdout:write(vim.fn.json_encode(result))
vim.cmd('qall!')
