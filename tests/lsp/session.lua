-- Types a theorem, fills in its hint, renames a variable, jumps to a law, and saves.
-- It uses only what both Neovim 0.7 and today's versions have.

local function wait_for(what, condition)
  assert(vim.wait(300000, condition, 10), "waited in vain for " .. what)
end

local function session()
  local buffer = vim.api.nvim_get_current_buf()
  local id = vim.lsp.start_client({ name = "rgcert", cmd = { vim.env.RGCERT, "lsp" } })
  vim.lsp.buf_attach_client(buffer, id)
  wait_for("the server", function()
    local client = vim.lsp.get_client_by_id(id)
    return client and client.initialized
  end)

  local function line()
    return vim.api.nvim_buf_get_lines(buffer, 2, 3, true)[1]
  end
  local function ask(method, word, more)
    vim.api.nvim_win_set_cursor(0, { 3, line():find(word, 1, true) - 1 })
    local params = vim.lsp.util.make_position_params(0, "utf-16")
    params.range = { start = params.position, ["end"] = params.position }
    params = vim.tbl_extend("force", params, more or {})
    return assert(vim.lsp.buf_request_sync(buffer, "textDocument/" .. method, params, 300000)[id].result)
  end

  local text = { "theory A", "var x : int", "lemma drop: {𝑥 > 0}; term ≽ term by ?" }
  vim.api.nvim_buf_set_lines(buffer, 0, -1, true, text)
  wait_for("the error", function()
    local found = vim.diagnostic.get(buffer)[1]
    return found and found.lnum == 2
  end)
  assert(line():sub(vim.diagnostic.get(buffer)[1].col + 1) == "by ?", "the error is misplaced")

  local actions = ask("codeAction", "?", { context = { diagnostics = {} } })
  vim.lsp.util.apply_workspace_edit(actions[1].edit, "utf-16")
  wait_for("the proof", function()
    return #vim.diagnostic.get(buffer) == 0
  end)

  vim.lsp.util.apply_workspace_edit(ask("rename", "𝑥", { newName = "count" }), "utf-16")
  assert(ask("hover", "count").contents.value:find("count : int", 1, true), "there is no type")
  vim.cmd("write")

  local cited = line():match("by ([%w-]+)")
  local law = ask("definition", cited)[1]
  vim.cmd("edit " .. vim.fn.fnameescape(vim.uri_to_fname(law.uri)))
  assert(vim.fn.getline(law.range.start.line + 1):find(cited, 1, true), "the law is not there")
  assert(vim.bo.readonly, "the library can be written")
end

local has_passed, why = pcall(session)
io.stderr:write(tostring(why) .. "\n")
vim.cmd(has_passed and "qall!" or "cquit")
