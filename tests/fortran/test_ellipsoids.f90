! Ellipsoids, and what is made from them.
program test_ellipsoids
   use checks
   use ellfit
   use fixtures
   implicit none

   call geometry()
   call factor_of_a_flat_one()
   call points_inside()
   call saving_keeps_every_bit()
   call other_contours_and_members()
   call projection_and_propagation()
   call conditioning()
   call assembly_and_reconstruction()

contains

   subroutine geometry()
      type(ellfit_ellipsoid) :: ellipse
      real(dp) :: form(2, 2), outline(5, 2)

      form = rows_of(2, [2, 2, 2, 5])/6
      call ellipse%from_shape([1.0_dp, 2.0_dp], rows_of(2, [5, -2, -2, 2]))
      call check_close("center", ellipse%center(), [1.0_dp, 2.0_dp])
      call check_close("semi-axes", ellipse%semi_axes(), sqrt([6.0_dp, 1.0_dp]))
      call check_close("half-widths", ellipse%half_widths(), sqrt([5.0_dp, 2.0_dp]))
      call check_close("angle", ellipse%angle(), PI - atan(0.5_dp))
      call check_close("form", ellipse%quadratic_form(), form)
      call check_close("correlation", [ellipse%correlation()], [1.0_dp, -sqrt([0.4_dp, 0.4_dp]), 1.0_dp])
      call check_close("volume", ellipse%volume(), PI*sqrt(6.0_dp))
      call check_close("its logarithm", ellipse%log_volume(), log(PI*sqrt(6.0_dp)))

      call check_equal("outline's shape", shape(ellipse%outline(5)), [5, 2])
      outline = ellipse%outline(5) - spread([1.0_dp, 2.0_dp], 1, 5)
      call check_close("outline", sum(matmul(outline, form)*outline, 2), spread(1.0_dp, 1, 5))

      call ellipse%from_quadratic_form([0.0_dp, 0.0_dp], form)
      call check_close("from the form", ellipse%shape(), rows_of(2, [5, -2, -2, 2]))
   end subroutine

   subroutine factor_of_a_flat_one()
      type(ellfit_ellipsoid) :: flat
      real(dp) :: sums(3, 3), factor(3, 2)

      sums = rows_of(3, [4, 1, 5, 1, 9, 10, 5, 10, 15])
      call flat%from_shape([0.0_dp, 0.0_dp, 0.0_dp], sums)
      call check_equal("dim and rank", [flat%dim(), flat%rank()], [3, 2])
      call check_equal("factor's shape", shape(flat%factor()), [3, 2])
      factor = flat%factor()
      call check_close("factor", matmul(factor, transpose(factor)), sums)

      call check("off it", .not. any(flat%contains(sample_of(rows_of(3, [0, 0, 1])*1e-6_dp))))
      call flat%set_rank_tolerance(1e-3_dp)
      call check("near it", all(flat%contains(sample_of(rows_of(3, [0, 0, 1])*1e-6_dp))))

      call flat%from_shape([1.0_dp, 2.0_dp], rows_of(2, [0, 0, 0, 0]))
      call check_equal("a point's factor", shape(flat%factor()), [2, 0])
   end subroutine

   subroutine points_inside()
      type(ellfit_ellipsoid) :: circle
      type(ellfit_sample) :: points
      type(ellfit_options) :: options

      circle = circle_at(0)
      call points%new(rows_of(2, [0, 0, 0, 1, 3, 4, 2, 0]))
      call options%new()
      call check_close("distances", circle%distances(points), [real(dp) :: 0, 1, 5, 2])
      call check_equal("inside", merge(1, 0, circle%contains(points, options)), [1, 1, 0, 0])
      call check_close("joint coverage", circle%coverage(points, ELLFIT_SCOPE_JOINT), 0.5_dp)
      call check_close("axis coverage", circle%coverage(points, ELLFIT_SCOPE_AXIS, options), 0.625_dp)
   end subroutine

   subroutine saving_keeps_every_bit()
      type(ellfit_ellipsoid) :: saved, loaded
      character(:), allocatable :: name

      call saved%from_covariance([0.1_dp, PI], CROSS_COVARIANCE)
      call saved%set_names(['W "+"', "Z    "])
      call saved%save("saved ellipse.json   ")
      call loaded%load("saved ellipse.json ")
      call check_close("center", loaded%center(), [0.1_dp, PI], 0.0_dp)
      call check_close("factor", loaded%factor(), saved%factor(), 0.0_dp)
      call loaded%name(1, name)
      call check_equal("name", name, 'W "+"')
      call check_equal("index", loaded%index_of("Z "), 2)
   end subroutine

   subroutine other_contours_and_members()
      type(ellfit_ellipsoid) :: gaussian, contour
      type(ellfit_sample) :: members

      call gaussian%from_covariance([1.0_dp, 2.0_dp], rows_of(2, [1, 0, 0, 9]))
      call gaussian%at_level(0.95_dp, ELLFIT_SCOPE_JOINT, contour)
      call check_close("at 95%", contour%radius_squared(), -2*log(0.05_dp))
      call gaussian%at_sigmas(2.0_dp, contour)
      call check_close("at two sigmas", contour%half_widths(), [2.0_dp, 6.0_dp])
      call contour%to_members(1.0_dp, members)
      call check_close("members", members%values(), rows_of(2, [1, 2, 1, 5, 2, 2]))
   end subroutine

   subroutine projection_and_propagation()
      type(ellfit_ellipsoid) :: solid, image
      real(dp) :: s(3, 3), jacobian(2, 3)

      s = rows_of(3, [4, 1, 0, 1, 9, 2, 0, 2, 16])
      call solid%from_shape([1.0_dp, 2.0_dp, 3.0_dp], s)
      call solid%project([3, 2], image)
      call check_close("shadow", image%shape(), rows_of(2, [16, 2, 2, 9]))

      jacobian = rows_of(3, [1, 1, 0, 0, 2, -3])
      call solid%propagate(jacobian, image)
      call check_close("image", image%shape(), matmul(matmul(jacobian, s), transpose(jacobian)))
      call check_close("its center", image%center(), [3.0_dp, -5.0_dp])
      call solid%propagate(jacobian(2:1:-1, :), image, center=[7.0_dp, 8.0_dp])
      call check_close("reversed rows", image%half_widths()**2, [156.0_dp, 15.0_dp])
      call check_close("a given center", image%center(), [7.0_dp, 8.0_dp])
   end subroutine

   subroutine conditioning()
      type(ellfit_ellipsoid) :: prior, posterior
      real(dp), allocatable :: before(:), after(:)
      real(dp) :: chi_squared

      call prior%from_covariance([0.0_dp, 0.0_dp], rows_of(2, [4, 2, 2, 3]))
      call prior%condition([2], [4.0_dp], [1.0_dp], posterior, before, after, chi_squared)
      call check_close("center", posterior%center(), [2.0_dp, 3.0_dp])
      call check_close("before", before**2, [4.0_dp, 3.0_dp])
      call check_close("after", after**2, [3.0_dp, 0.75_dp])
      call check_close("chi-squared", chi_squared, 4.0_dp)
      call prior%condition([1], [2.0_dp], [0.0_dp], posterior)
      call check_close("fixed", posterior%center(), [2.0_dp, 1.0_dp])
   end subroutine

   subroutine assembly_and_reconstruction()
      integer, parameter :: PAIRS(3, 2) = reshape([1, 3, 2, 2, 1, 3], [3, 2])
      type(ellfit_ellipsoid) :: solid, shadows(3), rebuilt
      real(dp), allocatable :: ratios(:), residuals(:)
      real(dp) :: maps(6, 3)
      integer :: k

      call solid%from_shape([1.0_dp, 2.0_dp, 3.0_dp], rows_of(3, [4, 1, 0, 1, 9, 2, 0, 2, 16]))
      do k = 1, 3
         call solid%project(PAIRS(k, :), shadows(k))
      end do
      call ellfit_assemble(shadows(3:1:-1), PAIRS(3:1:-1, :), rebuilt)
      call check_close("assembled", rebuilt%shape(), solid%shape())

      ! The variance of coordinate 1 is now 4 in one plane and 6 in the other.
      call shadows(1)%from_shape([1.0_dp, 2.0_dp], rows_of(2, [6, 1, 1, 9]))
      call ellfit_assemble(shadows, PAIRS, rebuilt, ratios)
      call check_close("ratios", ratios, [sqrt(2.0_dp)/5, 0.0_dp, 0.0_dp])
      call ellfit_assemble([shadows(1)], PAIRS(1:1, :), rebuilt, ratios)
      call check_equal("no ratios in two dimensions", size(ratios), 0)

      maps = rows_of(3, [1, 1, 0, 0, 1, 0, 0, 2, 1, 1, 0, 0, 0, 0, 1, 1, -1, 0])
      do k = 1, 3
         call solid%propagate(maps(2*k - 1:2*k, :), shadows(k))
      end do
      call ellfit_reconstruct(shadows, maps, rebuilt, residuals)
      call check_close("reconstructed", rebuilt%shape(), solid%shape())
      call check_close("its center", rebuilt%center(), solid%center())
      call check("residuals", size(residuals) == 3 .and. all(residuals < 1e-12_dp))
   end subroutine

end program
