! How each type is copied and freed.
! Generated from ellfit.h by tools/regenerate; do not edit.

function traits_of(self) result(found)
   class(object), intent(in) :: self
   type(traits) :: found

   select type (self)
   class is (ellfit_sample)
      found = traits("ellfit_sample", c_sample_clone, c_sample_free)
   class is (ellfit_table_options)
      found = traits("ellfit_table_options", c_table_options_clone, c_table_options_free, &
            c_table_options_set_progress)
   class is (ellfit_options)
      found = traits("ellfit_options", c_options_clone, c_options_free, c_options_set_progress)
   class is (ellfit_result)
      found = traits("ellfit_result", c_result_clone, c_result_free)
   class is (ellfit_plane)
      found = traits("ellfit_plane", c_plane_clone, c_plane_free)
   class is (ellfit_ellipsoid)
      found = traits("ellfit_ellipsoid", c_ellipsoid_clone, c_ellipsoid_free)
   class is (ellfit_normality)
      found = traits("ellfit_normality", c_normality_clone, c_normality_free)
   class is (ellfit_intervals)
      found = traits("ellfit_intervals", c_intervals_clone, c_intervals_free)
   class is (ellfit_measurements)
      found = traits("ellfit_measurements", c_measurements_clone, c_measurements_free)
   class is (ellfit_sets)
      found = traits("ellfit_sets", c_sets_clone, c_sets_free)
   class is (ellfit_comparison)
      found = traits("ellfit_comparison", c_comparison_clone, c_comparison_free)
   end select
end function

impure elemental subroutine assign_sample(self, other)
   class(ellfit_sample), intent(inout) :: self
   type(ellfit_sample), intent(in) :: other

   call assign(self, copy_of(other))
end subroutine

subroutine assign_sample_array(self, other)
   type(ellfit_sample), intent(inout) :: self(:)
   type(ellfit_sample), intent(in) :: other(:)
   type(content) :: copies(size(other))

   call require_same_size(size(self), size(other))
   copies = copy_of(other)
   call assign(self, copies)
end subroutine

subroutine assign_sample_to_all(self, other)
   type(ellfit_sample), intent(inout) :: self(:)
   type(ellfit_sample), intent(in) :: other

   call assign(self, copies_of(other, size(self)))
end subroutine

impure elemental subroutine assign_table_options(self, other)
   class(ellfit_table_options), intent(inout) :: self
   type(ellfit_table_options), intent(in) :: other

   call assign(self, copy_of(other))
end subroutine

subroutine assign_table_options_array(self, other)
   type(ellfit_table_options), intent(inout) :: self(:)
   type(ellfit_table_options), intent(in) :: other(:)
   type(content) :: copies(size(other))

   call require_same_size(size(self), size(other))
   copies = copy_of(other)
   call assign(self, copies)
end subroutine

subroutine assign_table_options_to_all(self, other)
   type(ellfit_table_options), intent(inout) :: self(:)
   type(ellfit_table_options), intent(in) :: other

   call assign(self, copies_of(other, size(self)))
end subroutine

impure elemental subroutine assign_options(self, other)
   class(ellfit_options), intent(inout) :: self
   type(ellfit_options), intent(in) :: other

   call assign(self, copy_of(other))
end subroutine

subroutine assign_options_array(self, other)
   type(ellfit_options), intent(inout) :: self(:)
   type(ellfit_options), intent(in) :: other(:)
   type(content) :: copies(size(other))

   call require_same_size(size(self), size(other))
   copies = copy_of(other)
   call assign(self, copies)
end subroutine

subroutine assign_options_to_all(self, other)
   type(ellfit_options), intent(inout) :: self(:)
   type(ellfit_options), intent(in) :: other

   call assign(self, copies_of(other, size(self)))
end subroutine

impure elemental subroutine assign_result(self, other)
   class(ellfit_result), intent(inout) :: self
   type(ellfit_result), intent(in) :: other

   call assign(self, copy_of(other))
end subroutine

subroutine assign_result_array(self, other)
   type(ellfit_result), intent(inout) :: self(:)
   type(ellfit_result), intent(in) :: other(:)
   type(content) :: copies(size(other))

   call require_same_size(size(self), size(other))
   copies = copy_of(other)
   call assign(self, copies)
end subroutine

subroutine assign_result_to_all(self, other)
   type(ellfit_result), intent(inout) :: self(:)
   type(ellfit_result), intent(in) :: other

   call assign(self, copies_of(other, size(self)))
end subroutine

impure elemental subroutine assign_plane(self, other)
   class(ellfit_plane), intent(inout) :: self
   type(ellfit_plane), intent(in) :: other

   call assign(self, copy_of(other))
end subroutine

subroutine assign_plane_array(self, other)
   type(ellfit_plane), intent(inout) :: self(:)
   type(ellfit_plane), intent(in) :: other(:)
   type(content) :: copies(size(other))

   call require_same_size(size(self), size(other))
   copies = copy_of(other)
   call assign(self, copies)
end subroutine

subroutine assign_plane_to_all(self, other)
   type(ellfit_plane), intent(inout) :: self(:)
   type(ellfit_plane), intent(in) :: other

   call assign(self, copies_of(other, size(self)))
end subroutine

impure elemental subroutine assign_ellipsoid(self, other)
   class(ellfit_ellipsoid), intent(inout) :: self
   type(ellfit_ellipsoid), intent(in) :: other

   call assign(self, copy_of(other))
end subroutine

subroutine assign_ellipsoid_array(self, other)
   type(ellfit_ellipsoid), intent(inout) :: self(:)
   type(ellfit_ellipsoid), intent(in) :: other(:)
   type(content) :: copies(size(other))

   call require_same_size(size(self), size(other))
   copies = copy_of(other)
   call assign(self, copies)
end subroutine

subroutine assign_ellipsoid_to_all(self, other)
   type(ellfit_ellipsoid), intent(inout) :: self(:)
   type(ellfit_ellipsoid), intent(in) :: other

   call assign(self, copies_of(other, size(self)))
end subroutine

impure elemental subroutine assign_normality(self, other)
   class(ellfit_normality), intent(inout) :: self
   type(ellfit_normality), intent(in) :: other

   call assign(self, copy_of(other))
end subroutine

subroutine assign_normality_array(self, other)
   type(ellfit_normality), intent(inout) :: self(:)
   type(ellfit_normality), intent(in) :: other(:)
   type(content) :: copies(size(other))

   call require_same_size(size(self), size(other))
   copies = copy_of(other)
   call assign(self, copies)
end subroutine

subroutine assign_normality_to_all(self, other)
   type(ellfit_normality), intent(inout) :: self(:)
   type(ellfit_normality), intent(in) :: other

   call assign(self, copies_of(other, size(self)))
end subroutine

impure elemental subroutine assign_intervals(self, other)
   class(ellfit_intervals), intent(inout) :: self
   type(ellfit_intervals), intent(in) :: other

   call assign(self, copy_of(other))
end subroutine

subroutine assign_intervals_array(self, other)
   type(ellfit_intervals), intent(inout) :: self(:)
   type(ellfit_intervals), intent(in) :: other(:)
   type(content) :: copies(size(other))

   call require_same_size(size(self), size(other))
   copies = copy_of(other)
   call assign(self, copies)
end subroutine

subroutine assign_intervals_to_all(self, other)
   type(ellfit_intervals), intent(inout) :: self(:)
   type(ellfit_intervals), intent(in) :: other

   call assign(self, copies_of(other, size(self)))
end subroutine

impure elemental subroutine assign_measurements(self, other)
   class(ellfit_measurements), intent(inout) :: self
   type(ellfit_measurements), intent(in) :: other

   call assign(self, copy_of(other))
end subroutine

subroutine assign_measurements_array(self, other)
   type(ellfit_measurements), intent(inout) :: self(:)
   type(ellfit_measurements), intent(in) :: other(:)
   type(content) :: copies(size(other))

   call require_same_size(size(self), size(other))
   copies = copy_of(other)
   call assign(self, copies)
end subroutine

subroutine assign_measurements_to_all(self, other)
   type(ellfit_measurements), intent(inout) :: self(:)
   type(ellfit_measurements), intent(in) :: other

   call assign(self, copies_of(other, size(self)))
end subroutine

impure elemental subroutine assign_sets(self, other)
   class(ellfit_sets), intent(inout) :: self
   type(ellfit_sets), intent(in) :: other

   call assign(self, copy_of(other))
end subroutine

subroutine assign_sets_array(self, other)
   type(ellfit_sets), intent(inout) :: self(:)
   type(ellfit_sets), intent(in) :: other(:)
   type(content) :: copies(size(other))

   call require_same_size(size(self), size(other))
   copies = copy_of(other)
   call assign(self, copies)
end subroutine

subroutine assign_sets_to_all(self, other)
   type(ellfit_sets), intent(inout) :: self(:)
   type(ellfit_sets), intent(in) :: other

   call assign(self, copies_of(other, size(self)))
end subroutine

impure elemental subroutine assign_comparison(self, other)
   class(ellfit_comparison), intent(inout) :: self
   type(ellfit_comparison), intent(in) :: other

   call assign(self, copy_of(other))
end subroutine

subroutine assign_comparison_array(self, other)
   type(ellfit_comparison), intent(inout) :: self(:)
   type(ellfit_comparison), intent(in) :: other(:)
   type(content) :: copies(size(other))

   call require_same_size(size(self), size(other))
   copies = copy_of(other)
   call assign(self, copies)
end subroutine

subroutine assign_comparison_to_all(self, other)
   type(ellfit_comparison), intent(inout) :: self(:)
   type(ellfit_comparison), intent(in) :: other

   call assign(self, copies_of(other, size(self)))
end subroutine
