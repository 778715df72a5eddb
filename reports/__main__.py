from reports.commands import main

main()
