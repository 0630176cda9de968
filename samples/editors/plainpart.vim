" Copy to ~/.vim/plugin/. In a .plain file, :make checks it and jumps to the first message.
augroup plainpart
  autocmd!
  autocmd BufRead,BufNewFile *.plain
        \ let &l:makeprg = 'plainpart check %:S' |
        \ let &l:errorformat = '%f:%l:%v: %trror: %m,%f:%l:%v: %tarning: %m,%f:%l:%v: %tote: %m,%-G%.%#' |
        \ let &l:commentstring = '# %s'
augroup END
