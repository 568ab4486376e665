! Prints what the Fortran calls for components, E0 and F0 give, one labelled line each, for a test to judge.
program component_calls
    use, intrinsic :: iso_fortran_env, only: dp => real64
    use oneloopgen
    implicit none

    real(dp), parameter :: k(4, 4) = reshape([9, 0, 0, 9, 18, 0, 0, 0, 11, -2, -3, -6, 6, -5, -3, -2], [4, 4])
    real(dp), parameter :: z = 0, m(6) = [1, 2, 3, 4, 5, 6]
    complex(dp), parameter :: wide(5) = m(:5) * (1, -0.125_dp)
    complex(dp) :: roomy(20, -2:1), exact(15, -2:0), uv(15), many(17, -2:0, 2), uvs(15, 2), value
    real(dp) :: error, errors(2), events(4, 4, 2), invariants(10)
    integer :: status, statuses(2), i
    type(olg_cache) :: cache

    invariants = [(square(i, mod(i + 1, 5)), i=0, 4), (square(i, mod(i + 2, 5)), i=0, 4)]
    call olg_cache_new(cache, 2**20)
    do i = 1, 2
        call olg_components(k, wide, 2, roomy, invariants, mu2=3.0_dp, cache=cache, uv=uv, error=error, status=status)
    end do
    call show("single", [complex(dp) :: roomy(:15, :0), uv, error, status])
    call show("cache", [complex(dp) :: olg_cache_hits(cache), olg_cache_misses(cache)])
    call olg_cache_clear(cache)
    call olg_cache_free(cache)
    call olg_f77_components(5, 2, k, wide, 1, invariants, 3.0_dp, 0, 0, 1e-10_dp, z, exact, uv, error, status)
    call show("f77", [complex(dp) :: exact, uv, error, status])

    events = spread(k, 3, 2)
    call olg_components_batch(events, reshape(m(:5), [5, 1]), 2, many, mu2s=m(:2), threads=2, uv=uvs, errors=errors, &
                              statuses=statuses)
    call show("batch", [complex(dp) :: many(:15, :, 2), uvs(:, 2), errors(2), statuses(2)])
    call olg_components_batch(events, spread(wide, 2, 2), 2, many, reshape([2 * invariants, invariants], [10, 2]), &
                              mu2=3.0_dp, statuses=statuses, status=status)
    call show("bad event", [complex(dp) :: many(1, 0, :), statuses, status])
    call olg_components(k(:, :3), wide, 2, exact, status=status)
    call show("too few momenta", [complex(dp) :: exact(1, 0), status])
    call olg_components(k, wide, 3, exact, status=status)
    call show("too small", [complex(dp) :: exact(1, 0), status])

    value = olg_e0(z, z, z, z, z, z, z, z, z, z, wide(1), wide(2), wide(3), wide(4), wide(5))
    call show("scalars", [value, olg_f0(z, z, z, z, z, z, z, z, z, z, z, z, z, z, z, m(1), m(2), m(3), m(4), m(5), m(6))])
    call show("indices", [complex(dp) :: olg_component_count(2), olg_component_index(0, 1, 1, 0)])

contains

    real(dp) function square(first, second)
        integer, intent(in) :: first, second
        real(dp) :: offsets(4, 0:4)
        offsets = reshape([z, z, z, z, k], [4, 5])
        square = sum([1, -1, -1, -1] * (offsets(:, first) - offsets(:, second))**2)
    end function

    subroutine show(label, numbers)
        character(*), intent(in) :: label
        complex(dp), intent(in) :: numbers(:)
        print "(2a, *(es26.17e3))", label, ":", numbers
    end subroutine

end program
