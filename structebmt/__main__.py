from structebmt.cli import main

if __name__ == "__main__":  # Worker processes and doctest import this file too.
    main()
